# Source: RFC 6750, "The OAuth 2.0 Authorization Framework: Bearer Token Usage".
#
# TLS with a server certificate is two channels: only the server can read `up`, and only the
# server can write `down`. Anybody can connect, so the server knows nothing of the client until
# it sees the token. The token is good for as long as it stays secret, and as often as it is shown.
#
# Left out: expiry, scopes, and dishonest servers. The roles assume that every connection is as
# described; a token that is sent once over a worse one is lost.
protocol: bearer-token
description: A bearer token over a channel that authenticates only the server
parties: { Issuer: i, Client: c, Server: s }
vars: { grant: chan, up: chan, down: chan }
confidential: [grant, up]
authenticated: [down]
fresh:
  i: { id: nonce }
  c: { request: text }
  s: { realm: text, response: text }
let: { token: 'sign("token", c, id, sk(i))' }
messages:
  - i -> c over grant: token
  - c -> s over up: ("hello")
  - s -> c over down: ("unauthorized", s, realm)
  - c -> s over up: (token, request)
  - s -> c over down: ("ok", s, hash(request), response)
goals:
  client-authenticates-server:
    if: Client5(n, s = s, request = request, response = response)
    then: exists m. Server4(m, s = s, request = request, response = response)
  server-authenticates-client-before-token:
    if: Server2(n)
    then: exists m. Client2(m)
    expect: violated
  server-authenticates-client:
    if: Server4(n, i = i, c = c, request = request) and Non(sk(i))
    then: exists m. Client4(m, c = c, request = request)
  token-secrecy:
    if: Server4(n, i = i, id = id) and Lsn(m, id) and Non(sk(i))
    then: false
  token-is-used-once:
    if: Server4(n, i = i, id = id) and Server4(n2, i = i, id = id) and Non(sk(i))
    then: Col(n, n2)
    expect: violated
# Dishonest servers and clients are left out.
accept: [NoDishonestPeer]
