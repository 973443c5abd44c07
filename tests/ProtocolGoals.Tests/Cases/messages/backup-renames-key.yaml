# Backup wraps the long-term key for anybody, and calls it something else.
protocol: key-export-other-name
roles:
  Enc:
    self: a
    vars: { a: name, k: skey, s: text }
    knows: [k]
    fresh: [s]
    trace:
      - send: enc(s, k)
  Backup:
    self: a
    vars: { a: name, key: skey, c: name }
    knows: [key]
    trace:
      - recv: c
      - send: enc(key, pk(c))
standard: true
goals:
  own:
    if: Enc1(n, k=k, s=s) and Non(k) and Lsn(m,s)
    then: false
