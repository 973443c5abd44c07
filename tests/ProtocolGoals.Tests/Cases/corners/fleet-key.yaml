# One key is stored in every device.
protocol: fleet-key
roles:
  Setup:
    self: s
    vars: { s: name, gk: skey, hsm: locn, old: mesg }
    fresh: [gk]
    trace: [ {load: old at hsm}, {store: '("fleet", s, gk) at hsm'} ]
  Factory:
    self: s
    vars: { s: name, d: name, gk: skey, flash: locn, hsm: locn, old: mesg }
    gen-st: ['("fleet", s, gk)']
    trace: [ {load: '("fleet", s, gk) at hsm'}, {load: old at flash}, {store: '("key", d, s, gk) at flash'} ]
  Device:
    self: d
    vars: { d: name, s: name, gk: skey, flash: locn, n: nonce, m: nonce }
    fresh: [m]
    gen-st: ['("key", d, s, gk)']
    trace: [ {load: '("key", d, s, gk) at flash'}, {recv: n}, {send: 'enc("report", d, s, n, m, gk)'} ]
  Server:
    self: s
    vars: { d: name, s: name, gk: skey, n: nonce, m: nonce, hsm: locn }
    fresh: [n]
    gen-st: ['("fleet", s, gk)']
    trace: [ {load: '("fleet", s, gk) at hsm'}, {send: n}, {recv: 'enc("report", d, s, n, m, gk)'} ]
standard: true
