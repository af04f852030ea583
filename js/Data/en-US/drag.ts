export const drag = {};
