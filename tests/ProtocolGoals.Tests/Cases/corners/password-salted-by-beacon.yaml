# Another role broadcasts the salt, which the goals take for a secret.
protocol: password-salted-by-beacon
roles:
  Beacon:
    self: b
    vars: { b: name, ssid: text }
    knows: [ssid]
    trace:
      - send: (b, ssid)
  AP:
    self: b
    vars: { a: name, b: name, ssid: text, pw: text, na: nonce, nb: nonce }
    knows: [ssid, pw]
    pen-non-orig: [pw]
    fresh: [nb]
    let: { ptk: 'hash(hash(pw, ssid), a, b, na, nb)' }
    trace:
      - send: nb
      - recv: (na, mac("2", na, ptk))
      - send: mac("3", nb, ptk)
  Sta:
    self: a
    vars: { a: name, b: name, ssid: text, pw: text, na: nonce, nb: nonce }
    knows: [ssid, pw]
    pen-non-orig: [pw]
    fresh: [na]
    let: { ptk: 'hash(hash(pw, ssid), a, b, na, nb)' }
    trace:
      - recv: nb
      - send: (na, mac("2", na, ptk))
      - recv: mac("3", nb, ptk)
standard: true
