export const compress = { "doing.compress": "Compressing", "done.compress": "Compressed" };
