# Source: RFC 7636, "Proof Key for Code Exchange by OAuth Public Clients", with the method S256.
#
# The repair of the oauth-code example: the app sends the hash of a fresh verifier with its
# request, and the verifier itself with the code. The interceptor sees the hash and the code,
# and can do nothing with them. The same goals now all hold.
#
# Left out: as in oauth-code. The app also knows which server a code came from.
protocol: oauth-pkce
description: OAuth's code flow with a proof key
parties: { App: app, Server: s }
vars: { consent: chan }
authenticated: [consent]
fresh:
  app: { state: text, verifier: data, tls: skey }
  s: { code: nonce, token: nonce }
messages:
  - app -> s over consent: (app, s, state, hash(verifier))
  - s -> app: (code, state)
  - app -> s: enc(app, code, verifier, tls, pk(s))
  - s -> app: enc(token, tls)
goals:
  user-consented:
    if: Server4(n, app = app, s = s, state = state)
    then: exists m. App1(m, app = app, s = s, state = state)
  token-secrecy:
    if: Server4(n, s = s, token = token) and Lsn(m, token) and Non(inv(pk(s)))
    then: false
  redeemed-by-the-app-that-asked:
    if: Server4(n, app = app, s = s, state = state, code = code) and Non(inv(pk(s)))
    then: exists m. App3(m, app = app, s = s, state = state, code = code)
# The user consents only to what an honest app asks.
accept: [NoDishonestPeer]
