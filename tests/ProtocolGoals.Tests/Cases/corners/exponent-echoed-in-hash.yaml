# R only receives y, inside a hash, so y may be its own fresh x.
protocol: exponent-echoed-in-hash
roles:
  R:
    vars: {x: rndx, y: rndx, w: skey, s: text}
    fresh: [x, w, s]
    trace: [send: 'enc(hash(g^x), w)', recv: 'enc(hash(g^y), w)', send: s]
goals:
  echo: {if: 'R2(n, w = w) and Non(w)', then: 'false'}
  echo-secrecy: {if: 'R3(n, w = w, s = s) and Non(w) and Lsn(m, s)', then: 'false'}
