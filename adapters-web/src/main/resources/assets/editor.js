// The editor page: points at mistakes, keeps a draft, and loads the parts that may be slow.
import { editorFor } from "/assets/code-editor.js";
import { firstMistake } from "/assets/json-check.js";

const form = document.getElementById("editor");
const box = form.elements.text;
const editor = await editorFor(box);
const check = document.getElementById("check");
const publication = document.getElementById("publication");

function showMistake() {
  const mistake = firstMistake(box.value);
  editor.mark(mistake);
  check.className = mistake ? "check notice bad" : "check";
  if (!mistake) {
    check.textContent = isUnsaved() ? "Valid JSON, not saved yet." : "Valid JSON.";
    return null;
  }
  const lines = box.value.slice(0, mistake.at).split("\n");
  const before = lines.at(-1);
  const after = box.value.slice(mistake.at, mistake.at + 20).split("\n")[0];
  const excerpt = document.createElement("pre");
  const lead = before.trimStart().slice(-20);
  excerpt.textContent = `${lead}${after}\n${" ".repeat(lead.length)}^`;
  check.replaceChildren(`Line ${lines.length}, column ${before.length + 1}: ${mistake.message}`, excerpt);
  return mistake;
}

function isUnsaved() {
  return form.dataset.unsaved === "true" || box.value !== box.defaultValue;
}

// A save drops the white space between tokens, and changes nothing else.
const compact = (text) => text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, "$1");

// The draft outlives a session that ends mid-edit. It is settings, and no credential. Its key names
// its author, since somebody else may sign in next in this tab.
const draftKey = `draft ${form.getAttribute("action")} ${form.dataset.author}`;
const draft = JSON.parse(sessionStorage.getItem(draftKey));
let offer = null;
if (draft && compact(draft.text) !== compact(box.value)) {
  if (!box.readOnly) offerDraft();
} else if (!isUnsaved()) {
  sessionStorage.removeItem(draftKey);
}

function keepDraft() {
  const { base, start } = form.elements;
  sessionStorage.setItem(draftKey, JSON.stringify({ text: box.value, base: base.value, start: start.value }));
}

// The box is locked until the person chooses, or their first keystroke would replace the draft.
function offerDraft() {
  offer = Object.assign(document.createElement("p"), { className: "row" });
  function addChoice(textContent, choose) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent });
    button.addEventListener("click", () => {
      choose();
      offer.remove();
      offer = null;
      editor.setReadOnly(false);
      editor.focus();
      showMistake();
    });
    offer.append(button);
  }
  addChoice("Bring back my unsaved edit", () => {
    form.elements.base.value = draft.base;
    form.elements.start.value = draft.start;
    editor.setText(draft.text);
  });
  addChoice("Discard it", () => sessionStorage.removeItem(draftKey));
  editor.setReadOnly(true);
  box.before(offer);
}

for (const button of document.querySelectorAll("[form=other]")) {
  button.addEventListener("click", (event) => {
    const warning = isUnsaved()
      ? "This acts on what is saved, and not on your unsaved edit. Go on?"
      : button.value === "discard" && "Delete what is staged for this theme? It stays in the history.";
    if (warning && !confirm(warning)) event.preventDefault();
  });
}

box.addEventListener("input", () => {
  keepDraft();
  showMistake();
});

document.getElementById("save").addEventListener("click", (event) => {
  if (offer) {
    event.preventDefault();
    check.className = "check notice warn";
    check.textContent = "Nothing was saved. First bring back your unsaved edit, or discard it.";
    offer.firstChild.focus();
    return;
  }
  const mistake = showMistake();
  if (mistake) {
    event.preventDefault();
    editor.focus();
    editor.moveTo(mistake.at);
  }
});

// Indentation can make settings that are within the limit too large for a form.
form.addEventListener("formdata", ({ formData }) => {
  if (box.value.length > 100_000 && !firstMistake(box.value)) formData.set("text", compact(box.value));
});

// The server has escaped these fragments, as it does whole pages.
async function load(element, failure) {
  const reply = await fetch(element.dataset.source, { redirect: "error" }).catch(() => null);
  const html = (await reply?.text()) ?? "<!doctype";
  if (html.trimStart().startsWith("<!doctype")) {
    element.textContent = failure;
  } else if (html !== element.loaded) {
    element.innerHTML = element.loaded = html;
  }
}

// Asking also renews the session, so a long edit does not run out of time.
function watchPublication() {
  const pause = publication.querySelector("[data-pending]") ? 2000 : 5 * 60_000;
  setTimeout(() => load(publication, "").then(watchPublication), pause);
}

showMistake();
watchPublication();
load(document.getElementById("fields"), "The fields could not be loaded. Reload to try again.");
