# R sends p after it has received a key, though it hashes p before that.
protocol: picked-key-hashed-first
roles:
  R:
    vars: {k: skey, j: skey, p: skey, w: skey}
    fresh: [k, w]
    trace: [send: 'enc(k, w)', recv: 'enc(j, w)', send: 'hash(p)', send: p]
goals:
  hashed-first: {if: 'R4(n, k = k, w = w) and Non(w) and Lsn(m, k)', then: 'false'}
