/** The page has the user's rights, so nothing dropped on it or clicked in it may take its place. */
export function stayOnPage(): void {
  for (const type of ["dragover", "drop"]) document.addEventListener(type, (event) => event.preventDefault());
  // The mouse's side buttons would walk the runtime's history.
  document.addEventListener("mouseup", (event) => event.button > 2 && event.preventDefault());
}
