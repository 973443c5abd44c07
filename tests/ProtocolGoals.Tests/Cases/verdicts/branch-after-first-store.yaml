# After its first store, a run of Commit may go on as Debug.
protocol: state-branch
roles:
  Commit:
    self: d
    vars: { d: name, s: text, l: locn, log: locn }
    fresh: [s]
    trace:
      - store: s at l
      - store: ("done") at log
  Debug:
    self: d
    vars: { d: name, s: text, l: locn }
    fresh: [s]
    trace:
      - store: s at l
      - send: s
  Reader:
    self: r
    vars: { r: name, s: text, l: locn }
    trace:
      - load: s at l
goals:
  alone:
    if: Commit1(n, s = s) and Lsn(m, s)
    then: false
    expect: violated
  read:
    if: Commit1(n, s = s) and Reader1(r, s = s) and Lsn(m, s)
    then: false
    expect: violated
  read-debug:
    if: Debug1(n, s = s) and Reader1(r, s = s) and Lsn(m, s)
    then: false
    expect: violated
  both:
    if: Commit1(n, s = s) and Debug1(n2, s = s) and Reader1(r, s = s) and Lsn(m, s)
    then: false
    expect: violated
  both2:
    if: Debug1(n2, s = s) and Commit1(n, s = s) and Reader1(r, s = s) and Lsn(m, s)
    then: false
    expect: violated
