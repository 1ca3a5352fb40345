// Small comforts for every page. Each page works without them, and none of them sees a session.

const all = (selector) => document.querySelectorAll(selector);

// A filter by days fixes the zone, so that the times on the page agree with it.
const zoneField = document.querySelector("[name=zone]");
const timeZone = zoneField?.value || new Intl.DateTimeFormat().resolvedOptions().timeZone;
if (zoneField) zoneField.value = timeZone;
for (const label of all("[data-zone]")) label.textContent = timeZone;

const date = { year: "numeric", month: "short", day: "numeric" };
const clock = { hour: "numeric", minute: "2-digit", timeZone, timeZoneName: "short" };
const localTime = new Intl.DateTimeFormat(undefined, { ...date, ...clock });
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
    // A download leaves the page where it is.
    if (!("download" in form.dataset)) form.ariaBusy = "true";
  });
}

// The back button can bring a page back just as it was left.
addEventListener("pageshow", () => {
  for (const form of all("form")) form.ariaBusy = null;
});

// The reply to a form takes the address of the page that had the form. So Back and Reload show that
// page, and neither fail nor do the same thing twice.
const shownOnce = document.querySelector("[data-shown-once]");
if (shownOnce) {
  history.replaceState(null, "", shownOnce.dataset.shownOnce || location.pathname);
} else if ("posted" in document.body.dataset && document.referrer.startsWith(`${location.origin}/`)) {
  history.replaceState(null, "", document.referrer);
}

// In place of this page, which Back would otherwise return to and leave again.
const onward = document.querySelector("[data-follow]");
if (onward) location.replace(onward.href);
