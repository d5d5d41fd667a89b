// Runs npm's oidc-provider on a free loopback port for OidcProviderBrowserTest, and prints its issuer.
// Arguments: the client's redirect URI and its secret. Any login is accepted.
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const [redirectUri, secret] = process.argv.slice(2);
const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const issuer = `http://localhost:${server.address().port}`;

const provider = new Provider(issuer, {
  clients: [{ client_id: "lagshop", client_secret: secret, redirect_uris: [redirectUri] }],
  pkce: { required: () => true },
  claims: { openid: ["sub"], profile: ["name", "student_number"], email: ["email"] },
  findAccount: (_, login) => ({
    accountId: login,
    claims: () => ({ sub: login, name: login, student_number: `number-${login}` }),
  }),
  // Its own pages load fonts from the internet.
  features: { devInteractions: { enabled: false } },
  renderError: (context, error) => void (context.body = error),
});

/**
 * Shows a form that asks for a login, and then signs that person in and gives their consent.
 * @param {import("node:http").IncomingMessage} request
 * @param {import("node:http").ServerResponse} response
 */
async function logIn(request, response) {
  const accountId = new URL(request.url, issuer).searchParams.get("login");
  if (!accountId) {
    response.setHeader("Content-Type", "text/html");
    response.end('<link rel="icon" href="data:,"><form><input name="login"><button>Log in</button></form>');
    return;
  }
  const grant = new provider.Grant({ accountId, clientId: "lagshop" });
  grant.addOIDCScope("openid profile email");
  const consent = { grantId: await grant.save() };
  await provider.interactionFinished(request, response, { login: { accountId }, consent });
}

const protocol = provider.callback();
server.on("request", (request, response) =>
  (request.url.startsWith("/interaction/") ? logIn : protocol)(request, response),
);
console.log(issuer);
