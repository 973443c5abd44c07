# The key that the role picks may be its own fresh one, which came back to it.
protocol: picked-key-is-own-fresh
roles:
  A:
    vars: {n: skey, c: nonce, r: skey, p: skey, k: skey}
    fresh: [n, c]
    trace: [{send: 'enc(n, c, k)'}, {recv: 'enc(r, c, k)'}, {send: p}]
goals:
  as-key: {if: "A1(a, n = n, k = k) and Non(k) and Lsn(l, n)", then: "false"}
