# The issuer loads the secret from which it makes the keys of devices.
protocol: loaded-master
roles:
  Setup:
    self: s
    vars: { s: name, master: skey, hsm: locn, old: mesg }
    fresh: [master]
    trace: [ {load: old at hsm}, {store: '("master", s, master) at hsm'} ]
  Factory:
    self: s
    vars: { s: name, d: name, master: skey, flash: locn, hsm: locn, old: mesg }
    gen-st: ['("master", s, master)']
    trace:
      - load: ("master", s, master) at hsm
      - load: old at flash
      - store: ("key", d, s, hash(master, d)) at flash
  Device:
    self: d
    vars: { d: name, s: name, dk: mesg, flash: locn, m: nonce }
    fresh: [m]
    gen-st: ['("key", d, s, dk)']
    trace:
      - load: ("key", d, s, dk) at flash
      - send: d, enc("report", m, dk)
  Server:
    self: s
    vars: { d: name, e: name, s: name, master: skey, m: nonce, hsm: locn }
    gen-st: ['("master", s, master)']
    trace:
      - load: ("master", s, master) at hsm
      - recv: d, enc("report", m, hash(master, d))
      - recv: e
      - send: enc("copy", m, hash(master, e))
standard: true
