// Small comforts for every page. Each page works without them, and none of them sees a session.

const all = (selector) => document.querySelectorAll(selector);

const localTime = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
for (const time of all("time")) {
  time.title = time.textContent;
  time.textContent = localTime.format(new Date(time.dateTime));
}

for (const button of all("[data-copy]")) {
  button.addEventListener("click", async () => {
    const source = document.getElementById(button.dataset.copy);
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = "Copied";
    } catch {
      getSelection().selectAllChildren(source);
      button.textContent = "Selected";
    }
  });
}

for (const form of all("form[method=post]")) {
  form.addEventListener("submit", (event) => {
    const question = form.dataset.confirm;
    if (event.defaultPrevented || form.ariaBusy === "true" || (question && !confirm(question))) {
      event.preventDefault();
      return;
    }
    if ("signOut" in form.dataset) sessionStorage.clear();
    form.ariaBusy = "true";
  });
}

// The back button can bring a page back just as it was left.
addEventListener("pageshow", () => {
  for (const form of all("form")) form.ariaBusy = null;
});

// So that reloading shows the list, and does not make a second token or invite.
const shownOnce = document.querySelector("[data-shown-once]");
if (shownOnce) history.replaceState(null, "", shownOnce.dataset.shownOnce || location.pathname);

// So that reloading does not say again that a change worked.
if (document.querySelector("[data-done]")) {
  const address = new URL(location);
  address.searchParams.delete("done");
  history.replaceState(null, "", address);
}

document.querySelector("[data-follow]")?.click();
