# Source: M. Ryan's envelope protocol, in M. Arapinis, E. Ritter and M. Ryan, "StatVerif:
# Verification of Stateful Processes", CSF 2011.
#
# A sender seals a secret to a trusted platform module that the recipient controls. The recipient
# can open the envelope, or get a quote that proves that it never will, but not both. The
# module's register can only be reset or extended by hashing, and the sender first extends it
# with a nonce that nobody can enter again. From there, "obtain" and "refuse" exclude each other.
#
# Left out: authorization, key wrapping, and all registers but one.
protocol: tpm-envelope
description: A sealed envelope that can be opened or refused, but not both
roles:
  Sender:
    self: a
    vars: { a: name, t: name, session: nonce, seal: nonce, k: akey, secret: text }
    fresh: [seal, secret]
    trace:
      - recv: ("session", session)
      - send: enc("extend", seal, session, pk(t))
      - send: ("create", hash("obtain", hash(seal, "boot")))
      - recv: sign("created", k, hash("obtain", hash(seal, "boot")), sk(t))
      - send: enc(secret, k)
  # An honest recipient who opens it. A dishonest one is the adversary, and sends any command.
  Recipient:
    self: b
    vars: { b: name }
    trace:
      - send: ("extend", "obtain")
  Boot:
    self: t
    vars: { t: name, old: mesg, pcr: locn }
    trace:
      - load: old at pcr
      - store: ("boot") at pcr
  # The session nonce keeps the sender's command from being replayed after a reboot.
  SecretExtend:
    self: t
    vars: { t: name, session: nonce, seal: nonce, old: mesg, pcr: locn }
    fresh: [session]
    gen-st: [old]
    trace:
      - send: ("session", session)
      - recv: enc("extend", seal, session, pk(t))
      - load: old at pcr
      - store: hash(seal, old) at pcr
  Extend:
    self: t
    vars: { t: name, value: mesg, old: mesg, pcr: locn }
    gen-st: [old]
    trace:
      - recv: ("extend", value)
      - load: old at pcr
      - store: hash(value, old) at pcr
  CreateKey:
    self: t
    vars: { t: name, policy: mesg, k: akey }
    fresh: [k]
    always-uncompromised: [inv(k)]
    trace:
      - recv: ("create", policy)
      - send: sign("created", k, policy, sk(t))
  Decrypt:
    self: t
    vars: { t: name, policy: mesg, k: akey, secret: text, pcr: locn }
    gen-st: [policy]
    always-uncompromised: [sk(t)]
    trace:
      - recv: sign("created", k, policy, sk(t))
      - recv: enc(secret, k)
      - load: policy at pcr
      - send: secret
  Quote:
    self: t
    vars: { t: name, value: mesg, pcr: locn }
    gen-st: [value]
    trace:
      - load: value at pcr
      - send: sign("quote", value, sk(t))
goals:
  # The envelope can be opened: that is its purpose.
  stays-sealed:
    if: Sender5(n, t = t, secret = secret) and Lsn(m, secret) and Non(sk(t)) and Non(inv(pk(t)))
    then: false
    expect: violated
  opened-only-after-obtain:
    if: >
      Sender5(n, t = t, seal = seal, secret = secret) and Lsn(m, secret)
      and Non(sk(t)) and Non(inv(pk(t)))
    then: exists e. Extend3(e, value = "obtain", old = hash(seal, "boot")) and Preceq(e, m)
  never-opened-and-refused:
    if: >
      Sender5(n, t = t, seal = seal, secret = secret) and Lsn(m, secret)
      and Quote2(q, t = t, value = hash("refuse", hash(seal, "boot")))
      and Non(sk(t)) and Non(inv(pk(t)))
    then: false
# The module runs one command at a time.
accept: [AtomicStep]
