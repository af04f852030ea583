const prevent = (event: Event): void => event.preventDefault();

/** The page has full access to the user's files, so no drop or click may navigate away from it. */
export function stayOnPage(): void {
  addEventListener("drop", prevent, { capture: true });
  for (const type of ["dragenter", "dragover"] as const) {
    addEventListener(type, (event) => {
      // The drop goes to this element even if it has left the page by then.
      event.target?.addEventListener("drop", prevent);
      if (!event.defaultPrevented && event.dataTransfer) event.dataTransfer.dropEffect = "none";
      event.preventDefault();
    });
  }
  // The mouse's side buttons would navigate Chromium's history.
  document.addEventListener("mouseup", (event) => event.button > 2 && event.preventDefault());
}
