# A role sends the shared key under another name, and does not list it.
protocol: unlisted-key-is-exported
roles:
  Client:
    self: c
    vars: { c: name, s: name, psk: skey, n: nonce }
    trace: [ {recv: n}, {send: 'c, mac(c, s, n, psk)'} ]
  Server:
    self: s
    vars: { c: name, s: name, psk: skey, n: nonce }
    fresh: [n]
    trace: [ {send: n}, {recv: 'c, mac(c, s, n, psk)'} ]
  Backup:
    self: s
    vars: { c: name, s: name, key: skey, kr: akey, n: nonce }
    trace: [ {recv: '"export", c, kr, n, mac(c, s, n, key)'}, {send: 'enc(key, kr)'} ]
goals:
  auth: { if: 'Server2(x, c = c, s = s, psk = psk, n = n) and Non(psk)', then: 'exists m. Client2(m, c = c, n = n)' }
standard: true
