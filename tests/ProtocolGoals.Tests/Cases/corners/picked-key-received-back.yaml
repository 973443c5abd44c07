# The key that R picks may be its own fresh one, though it comes back before R sends it.
protocol: picked-key-received-back
roles:
  R:
    vars: {k: skey, j: skey, p: skey, w: skey}
    fresh: [k, w]
    trace: [send: 'enc(k, w)', recv: 'enc(j, w)', send: 'hash(p)', recv: 'enc(p, w)', send: p]
goals:
  received-back: {if: 'R5(n, k = k, w = w) and Non(w) and Lsn(m, k)', then: 'false'}
  received-back-happens: {if: 'R5(n, w = w) and Non(w)', then: 'false'}
