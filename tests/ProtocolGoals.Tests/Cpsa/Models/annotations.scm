;; The declarations that stand for rules, and the goal predicates that the corpus has few of.
(defprotocol escrow basic
  (defrole bidder
    (vars (a name) (n bid text))
    (trace (guar (fact bids a bid)) (send (enc (hash n bid) (privk a))) (send (cat n bid)))
    (uniq-orig n))
  (defrole clerk
    (vars (a c name) (n bid text) (sealed mesg))
    (trace (recv (enc sealed (privk a))) (rely (non (privk a))) (recv (cat n bid)) (cheq sealed (hash n bid)) (send c))
    (assume (fact neq a c))
    (facts (serves c))))

(defskeleton escrow (vars) (defstrand clerk 2))
(defskeleton escrow (vars) (defstrand clerk 3))
(defskeleton escrow (vars (a name)) (defstrand clerk 3 (a a) (c a)))

(defgoal escrow
  (forall ((z strd) (a name) (bid text))
    (implies (strand clerk z 3 (a a) (bid bid)) (fact bids a bid))))

(defgoal escrow
  (forall ((z strd) (a name) (bid text))
    (implies (strand clerk z 2 (a a) (bid bid)) (fact bids a bid))))

(defgoal escrow
  (forall ((z strd) (n text))
    (implies (strand clerk z 3 (n n))
      (exists ((w strd)) (and (p "bidder" w 2) (uniq-at n w 1) (prec w 1 z 1))))))
