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

// The draft outlives a session that ends mid-edit. It is settings, and no credential.
const draftKey = `draft ${form.getAttribute("action")}`;
const draft = JSON.parse(sessionStorage.getItem(draftKey));
if (document.querySelector("[data-done^=saved_]")) {
  sessionStorage.removeItem(draftKey);
} else if (draft && !isUnsaved() && !box.readOnly && draft.text !== box.value) {
  offerDraft();
}

// The box is locked until the person chooses, or their first keystroke would replace the draft.
function offerDraft() {
  const offer = Object.assign(document.createElement("p"), { className: "row" });
  function addChoice(textContent, choose) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent });
    button.addEventListener("click", () => {
      choose();
      offer.remove();
      editor.setReadOnly(false);
      editor.focus();
      showMistake();
    });
    offer.append(button);
  }
  addChoice("Bring back my unsaved edit", () => {
    form.elements.base.value = draft.base;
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
  sessionStorage.setItem(draftKey, JSON.stringify({ text: box.value, base: form.elements.base.value }));
  showMistake();
});

document.getElementById("save").addEventListener("click", (event) => {
  const mistake = showMistake();
  if (mistake) {
    event.preventDefault();
    editor.focus();
    editor.moveTo(mistake.at);
  }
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
