export const duplicates = {
  "command.findDuplicates": "Find Duplicates",
  "command.keepNewest": "Keep Newest",
  "command.keepOldest": "Keep Oldest",
  "command.keepInFolder": "Keep in Folder…",
  "command.trashCopies": "Trash Selected Copies",
  "duplicates.title": "Duplicates in “{name}”",
  "duplicates.nothing": "No duplicates",
  "duplicates.note": "{count, plural, one {# copy} other {# copies}}, {size} wasted",
  "duplicates.nextGroup": "Start of a group",
  "duplicates.listing": "Listing files: {count, number}",
  "duplicates.progress": "Comparing files…",
  "duplicates.summary": "{count, plural, one {# group} other {# groups}}, {size} wasted",
  "duplicates.chosen":
    "{count, plural, =0 {No copies are selected.} one {# copy is selected to go.} other {# copies are selected to go.}} Nothing has been removed yet.",
  "duplicates.folderTitle": "Keep the copies in this folder",
  "duplicates.folderBody":
    "Their duplicates in other folders will be selected. A group with no copy in this folder is left alone.",
  "duplicates.noneThere": "None of the copies is in that folder.",
  "duplicates.selectOthers": "Select the Others",
  "duplicates.everyCopy":
    "Nothing was removed, because no copy of “{name}” would be left{others, plural, =0 {} one {, nor of # other file} other {, nor of # other files}}. Leave one copy in each group unselected.",
  "failure.last-copy": "No other identical copy of “{name}” could be confirmed, so it was left as it is.",
  "doing.trash-duplicates": "Checking and removing {count, plural, =1 {the duplicate “{name}”} other {# duplicates}}",
  "done.trash-duplicates": "Moved {count, plural, =1 {the duplicate “{name}”} other {# duplicates}} to the trash",
};
