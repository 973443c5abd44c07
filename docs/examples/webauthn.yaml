# Source: W3C, "Web Authentication", section 7.2, "Verifying an Authentication Assertion".
#
# The browser, not the page, puts the site's name into what the security key signs. So an
# assertion made for a phishing site is useless at the real one, though no secret is ever sent.
# The key cannot see inside the hash: it has to trust the browser, over an authenticated channel.
#
# Left out: registration, TLS, the counter and the flags. A key has one credential for all
# sites, and a site's origin and its RP ID are one name.
protocol: webauthn
description: A WebAuthn assertion, which resists phishing
parties: { Site: rp, Browser: browser, Key: key }
vars: { usb: chan }
authenticated: [usb]
fresh: { rp: { challenge: nonce } }
let:
  clientdata: hash("webauthn.get", challenge, rp)
  assertion: sign(hash(rp), clientdata, sk(key))
messages:
  - rp -> browser: challenge
  - browser -> key over usb: (rp, clientdata)
  - key -> browser over usb: assertion
  - browser -> rp: (key, assertion)
goals:
  no-phishing:
    if: Site2(n, rp = rp, key = key, challenge = challenge) and Non(sk(key))
    then: exists m. Browser2(m, rp = rp, challenge = challenge)
  key-was-used-just-now:
    if: Site2(n, rp = rp, key = key) and Non(sk(key))
    then: exists m. Key2(m, rp = rp, key = key) and Preceq(n@1, m) and Preceq(m, n)
  # That the challenge came from the site is for TLS to show.
  browser-authenticates-site:
    if: Browser4(n, rp = rp, key = key, challenge = challenge) and Non(sk(key))
    then: exists m. Site1(m, challenge = challenge)
    expect: violated
# Only an honest browser speaks to the key.
accept: [NoDishonestPeer]
