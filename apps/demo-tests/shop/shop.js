// oidc-client-ts keeps the signed-in user in sessionStorage, which Playwright's storageState does not save.
const { authority } = await (await fetch("/settings.json")).json();
const users = new oidc.UserManager({
  authority,
  client_id: "tea-shop",
  redirect_uri: `${location.origin}/`,
  post_logout_redirect_uri: `${location.origin}/`,
});

if (new URLSearchParams(location.search).has("code")) {
  await users.signinRedirectCallback();
  history.replaceState(null, "", "/");
}

const user = await users.getUser();
const find = (selector) => document.querySelector(selector);

find("#log-in").onclick = () => users.signinRedirect();
find("#log-out").onclick = () => users.signoutRedirect();
find(user ? "#log-out" : "#log-in").hidden = false;
find("[data-private]")?.toggleAttribute("hidden", !user);
find("#order-number")?.append(location.pathname.split("/").at(-1));
find("form")?.addEventListener("submit", (event) => {
  event.preventDefault();
  find("output").value = `Saved: ${[...new FormData(event.target).values()].join(", ")}`;
});
find("[role=status]").textContent = user ? `Signed in as ${user.profile.sub}` : "Signed out";
