# A later reception has the exponent in a product, which must not hide the echo.
protocol: exponent-echoed-before-product
roles:
  R:
    vars: {x: rndx, y: expt, z: rndx, w: skey, s: text}
    fresh: [x, w, s]
    trace: [send: 'enc(hash(g^x), w)', recv: 'enc(hash(g^z), w)', send: s, recv: '(g^y, g^(y*z))']
goals:
  with-later-event: {if: 'R2(n, w = w) and Non(w)', then: 'false'}
