# Every device loads its maker's signing key.
protocol: loaded-maker-key
roles:
  Factory:
    self: maker
    vars: { d: name, maker: name, l: locn, old: mesg }
    trace: [ {load: old at l}, {store: '("attest", d, maker, sk(maker)) at l'} ]
  Dev:
    self: d
    vars: { d: name, s: name, maker: name, l: locn, ak: akey, ns: nonce }
    gen-st: ['("attest", d, maker, ak)']
    trace: [ {load: '("attest", d, maker, ak) at l'}, {recv: 's, ns'}, {send: 'enc(d, s, ns, ak)'} ]
  Srv:
    self: s
    vars: { d: name, s: name, maker: name, ns: nonce }
    knows: [maker]
    fresh: [ns]
    trace: [ {send: 's, ns'}, {recv: 'sign(d, s, ns, sk(maker))'} ]
goals:
  auth: { if: 'Srv2(n, d = d, s = s, maker = maker, ns = ns) and Pnon(sk(maker))', then: 'exists o. Dev3(o, d = d, s = s, ns = ns)' }
