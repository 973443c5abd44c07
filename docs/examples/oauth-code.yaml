# Source: RFC 6749, "The OAuth 2.0 Authorization Framework", section 4.1, for a client with no
# secret. The attack: RFC 7636, "Proof Key for Code Exchange by OAuth Public Clients", section 1.
#
# The code comes back in a redirect, which another app on the device can intercept. Nothing ties
# the code to the app that asked for it, so the interceptor redeems it and gets the token.
#
# Left out: the user and the browser, who are the authenticated channel `consent`; scopes; and
# TLS, which is a fresh key sent to the server's public key.
protocol: oauth-code
description: OAuth's code flow, where an intercepted code gives the token
parties: { App: app, Server: s }
vars: { consent: chan }
authenticated: [consent]
fresh:
  app: { state: text, tls: skey }
  s: { code: nonce, token: nonce }
messages:
  - app -> s over consent: (app, s, state)
  - s -> app: (code, state)
  - app -> s: enc(app, code, tls, pk(s))
  - s -> app: enc(token, tls)
goals:
  user-consented:
    if: Server4(n, app = app, s = s, state = state)
    then: exists m. App1(m, app = app, s = s, state = state)
  token-secrecy:
    if: Server4(n, s = s, token = token) and Lsn(m, token) and Non(inv(pk(s)))
    then: false
    expect: violated
  redeemed-by-the-app-that-asked:
    if: Server4(n, app = app, s = s, state = state, code = code) and Non(inv(pk(s)))
    then: exists m. App3(m, app = app, s = s, state = state, code = code)
    expect: violated
# The user consents only to what an honest app asks.
accept: [NoDishonestPeer]
