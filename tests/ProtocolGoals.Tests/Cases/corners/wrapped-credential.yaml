# A device starts with its key wrapped for it.
protocol: wrapped-credential
parties: { Dev: d, Srv: s, Sub: e }
vars: { master: skey  }
fresh: { d: [m] }
knows: { s: [master], d: ['enc(hash(master, d), pk(d))'], e: ['enc(hash(master, e), pk(e))'] }
messages:
  - d -> s: d, enc("report", m, hash(master, d))
  - e -> s: e
  - s -> e: enc("copy", m, hash(master, e))
goals:
  secret:
    if: Dev1(n, d = d, m = m, master = master) and Non(master) and Lsn(x, m)
    then: false
