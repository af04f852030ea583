import { permissionText, shownColumns } from "./columns.ts";

describe("The columns", () => {
  it("always begin with the name, and make do with any stored choices", () => {
    const choices = { name: { shown: false }, size: { shown: false }, type: { width: 1e6 }, other: { shown: true } };
    const shown = shownColumns({ ...choices, owner: { shown: true, width: 1 } }, true);
    expect(shown.map(({ column, rank }) => column + rank)).toEqual(["name0", "place1", "modified2", "type4", "owner3"]);
    expect(shown.slice(3).map(({ width }) => width)).toEqual([800, 48]);
  });

  it("write permissions as ls does", () => {
    const texts = [0o100640, 0o4755, 0o2640, 0o41777, 0o1776].map(permissionText);
    expect(texts).toEqual(["rw-r-----", "rwsr-xr-x", "rw-r-S---", "rwxrwxrwt", "rwxrwxrwT"]);
  });
});
