import { prefetchSmallFiles } from "./Features/Duplicates/sortSmallFiles.ts";
import { native } from "./Fs/native.ts";
import { prefetchFolders } from "./Fs/walk.ts";
import { servePrefetching } from "./Threads/Prefetcher.ts";

// Loaded before the thread says that it is ready, so that the first request does not wait for it.
native();
servePrefetching([prefetchFolders, prefetchSmallFiles]);
