/** The random user's two drives, as they are mounted in the confinement. */
export const HOME = "/home/user";
export const STICK = "/media/stick";
