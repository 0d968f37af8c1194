import { onPath } from "../support/chromium";
import { IN_CONTAINERS } from "../support/network";
import { NGINX_SOCKETS, ReverseProxy } from "../support/proxies";
import { test as base, expect, MAIN } from "./support/test";

// A browser sends its cookie to every port of a host, so the tablet is signed in behind each proxy too.
const test = base.extend<{ behind: (proxy: Promise<ReverseProxy>) => Promise<string> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from its first parameter.
  behind: async ({}, use) => {
    const proxies: ReverseProxy[] = [];
    await use(async (starting) => {
      const proxy = await starting;
      proxies.push(proxy);
      return proxy.origin;
    });
    for (const proxy of proxies) await proxy.stop();
  },
});

const nginx = (target: string, lines: string) => ReverseProxy.nginx(`location / { proxy_pass ${target}; ${lines} }`);
const WORKING = {
  nginx: (target: string) => nginx(target, `${NGINX_SOCKETS} proxy_set_header Host $http_host;`),
  caddy: ReverseProxy.caddy,
  traefik: ReverseProxy.traefik,
};

for (const [name, start] of Object.entries(WORKING)) {
  test(`behind ${name} on another port, a tablet fires and pairs, and other sites stay out`, async ({
    tablet,
    behind,
    api,
    stage,
    desk,
  }) => {
    test.skip(name !== "nginx" && !onPath([name]), `Needs ${name} on the PATH.`);
    const origin = await behind(start(api.url));
    await tablet.openBoard(stage.board, origin);
    await tablet.tapTile("Main");
    expect(await desk.take(1)).toEqual([MAIN.message]);

    const { pairingUrl } = await tablet.page.evaluate(async (showId) => {
      const body = JSON.stringify({ name: "Behind a proxy", role: "viewer", showId });
      return (await fetch("/api/v1/devices", { method: "POST", body })).json();
    }, stage.board.showId);
    expect(pairingUrl).toContain(`${origin}/pair?code=`);

    const [cookie] = await tablet.page.context().cookies();
    const forged = await fetch(`http://127.0.0.1:${new URL(origin).port}/api/v1/session`, {
      method: "POST",
      headers: {
        Cookie: `${cookie?.name}=${cookie?.value}`,
        Origin: "http://other.test",
        "X-Forwarded-Host": "other.test",
      },
    });
    expect(forged.status).toBe(403);
  });
}

test("behind an nginx that drops the port or the sockets, the page says what to change", async ({
  tablet: { page },
  behind,
  api,
  show,
}) => {
  const portless = await behind(nginx(api.url, `${NGINX_SOCKETS} proxy_set_header Host $host;`));
  await page.goto(`${portless}/#/shows/${show.id}`);
  await expect(page.getByRole("main")).toContainText(`--public-url ${portless}`);
  await expect(page.getByRole("main")).toContainText("proxy_set_header Host $http_host");

  await page.goto(`${await behind(nginx(api.url, "proxy_set_header Host $http_host;"))}/#/shows/${show.id}`);
  await expect(page.getByRole("main")).toContainText("WebSockets do not get through");
});

test("a board that is already open says so too, and recovers when the proxy is put right", async ({
  tablet,
  api,
  stage,
}) => {
  const withHost = (host: string) =>
    `location / { proxy_pass ${api.url}; ${NGINX_SOCKETS} proxy_set_header Host ${host}; }`;
  let proxy = await ReverseProxy.nginx(withHost("$http_host"));
  const change = async (host: string) => {
    await proxy.stop();
    proxy = await ReverseProxy.nginx(withHost(host), proxy.port);
  };
  try {
    await tablet.openBoard(stage.board, proxy.origin);
    await change("$host");
    await expect(tablet.alert).toContainText("--public-url");
    await change("$host:$server_port");
    await tablet.connected();
    await expect(tablet.alert).toHaveCount(0);
  } finally {
    await proxy.stop();
  }
});

test("under a sub-path, cut off or not, the page says that it needs a host of its own", async ({
  context,
  behind,
  api,
}) => {
  const origin = await behind(
    ReverseProxy.nginx(`
      location /cut/ { proxy_pass ${api.url}/; }
      location /kept { proxy_pass ${api.url}; }`),
  );
  const explained = async (path: string) => {
    const page = await context.newPage();
    await page.goto(origin + path);
    await expect(page.getByRole("main"), path).toContainText("needs a host name or port of its own");
    await expect(page.getByRole("main"), "its own style is allowed").toHaveCSS("position", "fixed");
  };
  await Promise.all(["/cut/", "/kept", "/kept/", "/kept/sign-in?code=any"].map(explained));
});

test("a sign-in whose cookie is lost on the way says so", async ({ page, behind, api }) => {
  // An Ingress and the gateway correct a false scheme, so there the proxy drops the cookie itself.
  const mistake = IN_CONTAINERS ? "proxy_hide_header Set-Cookie;" : "proxy_set_header X-Forwarded-Proto https;";
  await page.goto(await behind(nginx(api.url, mistake)));
  await page.getByLabel("Token").fill(api.token);
  await page.getByRole("button", { name: "Sign In" }).tap();
  await expect(page.getByRole("alert")).toContainText("its cookie did not come back");
});
