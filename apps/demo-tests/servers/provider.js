// An OpenID Connect provider that signs in whoever asks.
import { OAuth2Server } from "oauth2-mock-server";
import { providerUrl } from "./addresses.js";

const server = new OAuth2Server();
await server.issuer.keys.generate("RS256");
server.issuer.url = providerUrl.origin;
await server.start(Number(providerUrl.port), "127.0.0.1");
