# A device loads a certificate, whose issuer does not list its key.
protocol: stored-certificate
roles:
  Factory:
    self: ca
    vars: { ca: name, d: name, kd: akey, kca: akey, l: locn, old: mesg }
    
    fresh: [kd, inv(kd)]
    trace: [ {load: old at l}, {store: '(ca, inv(kd), sign("dev", kd, inv(kca))) at l'}, {send: kd} ]
  Dev:
    self: d
    vars: { d: name, s: name, ca: name, kd: akey, ns: nonce, cert: mesg, l: locn }
    gen-st: ['(ca, inv(kd), cert)']
    trace:
      - load: (ca, inv(kd), cert) at l
      - recv: s, ns
      - send: cert, sign(d, s, ns, inv(kd))
  Srv:
    self: s
    vars: { d: name, s: name, ca: name, kd: akey, kca: akey, ns: nonce }
    knows: [kca]
    fresh: [ns]
    trace:
      - send: s, ns
      - recv: sign("dev", kd, inv(kca)), sign(d, s, ns, inv(kd))
standard: true
