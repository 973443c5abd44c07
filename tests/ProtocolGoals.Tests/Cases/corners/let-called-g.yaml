# A let is called g, and its export names the generator inside it.
protocol: let-called-g
roles:
  Client:
    vars: { group: base, x: rndx, s: text }
    let: { g: group }
    fresh: [x, s]
    trace: [recv: group, send: 'enc(s, g^x), g^x']
goals:
  secrecy: Client2(n, s = s) and Lsn(m, s) implies false
