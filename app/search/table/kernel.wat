;; The inner loops of the pass over a table, two floats at a time.
;; `node scripts/build.mjs kernel` compiles this file into kernel-bytes.ts.
;; Memory holds the table from address 0. Indices count floats, and runs are multiples of 8.
(module
  (import "table" "memory" (memory 1))

  ;; The first run of 8 groups from $index on with some margin below $bar, or else $end.
  ;; A margin is cost * factor - low - high, rounded step by step just as scan.ts rounds it.
  ;; $low and $high are the addresses of the sums over a group's low 10 bits and its other bits.
  (func (export "nextBelow")
    (param $index i32) (param $end i32) (param $low i32) (param $high i32)
    (param $factor f64) (param $bar f64) (result i32)
    (local $factors v128) (local $bars v128) (local $paid v128)
    (local $at i32) (local $lowAt i32) (local $blockEnd i32)
    (local.set $factors (f64x2.splat (local.get $factor)))
    (local.set $bars (f64x2.splat (local.get $bar)))
    (local.set $at (i32.shl (local.get $index) (i32.const 3)))
    (block $done
      (loop $blocks
        (br_if $done (i32.ge_u (local.get $at) (i32.shl (local.get $end) (i32.const 3))))
        (local.set $paid (v128.load64_splat
          (i32.add (local.get $high) (i32.shl (i32.shr_u (local.get $at) (i32.const 13)) (i32.const 3)))))
        (local.set $lowAt (i32.add (local.get $low) (i32.and (local.get $at) (i32.const 8191))))
        (local.set $blockEnd (i32.add (i32.or (local.get $at) (i32.const 8191)) (i32.const 1)))
        (loop $runs
          ;; Rounding never reverses an order, so the high half can come off the minimum.
          (br_if $done (v128.any_true (f64x2.lt
            (f64x2.sub
              (f64x2.pmin
                (f64x2.pmin
                  (f64x2.sub (f64x2.mul (v128.load offset=0 (local.get $at)) (local.get $factors))
                             (v128.load offset=0 (local.get $lowAt)))
                  (f64x2.sub (f64x2.mul (v128.load offset=16 (local.get $at)) (local.get $factors))
                             (v128.load offset=16 (local.get $lowAt))))
                (f64x2.pmin
                  (f64x2.sub (f64x2.mul (v128.load offset=32 (local.get $at)) (local.get $factors))
                             (v128.load offset=32 (local.get $lowAt)))
                  (f64x2.sub (f64x2.mul (v128.load offset=48 (local.get $at)) (local.get $factors))
                             (v128.load offset=48 (local.get $lowAt)))))
              (local.get $paid))
            (local.get $bars))))
          (local.set $at (i32.add (local.get $at) (i32.const 64)))
          (local.set $lowAt (i32.add (local.get $lowAt) (i32.const 64)))
          (br_if $runs (i32.lt_u (local.get $at) (local.get $blockEnd))))
        (br $blocks)))
    (i32.shr_u (local.get $at) (i32.const 3)))

  ;; Multiplies the floats from $index to $end by $sign. Returns the largest absolute value (NaN if
  ;; any is NaN), the smallest one above 0, and whether all are whole.
  (func (export "survey")
    (param $index i32) (param $end i32) (param $sign f64) (result f64 f64 i32)
    (local $at i32) (local $value v128) (local $signs v128) (local $infinite v128)
    (local $largest v128) (local $smallest v128) (local $broken v128) (local $invalid v128)
    (local.set $signs (f64x2.splat (local.get $sign)))
    (local.set $smallest (local.tee $infinite (f64x2.splat (f64.const inf))))
    (local.set $at (i32.shl (local.get $index) (i32.const 3)))
    (loop $pairs
      (v128.store (local.get $at)
        (local.tee $value (f64x2.mul (v128.load (local.get $at)) (local.get $signs))))
      (local.set $value (f64x2.abs (local.get $value)))
      (local.set $largest (f64x2.pmax (local.get $largest) (local.get $value)))
      (local.set $smallest (f64x2.pmin (local.get $smallest)
        (v128.or (local.get $value)
                 (v128.and (local.get $infinite) (f64x2.eq (local.get $value) (v128.const f64x2 0 0))))))
      (local.set $broken (v128.or (local.get $broken)
        (f64x2.ne (local.get $value) (f64x2.floor (local.get $value)))))
      (local.set $invalid (v128.or (local.get $invalid) (f64x2.ne (local.get $value) (local.get $value))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $pairs (i32.lt_u (local.get $at) (i32.shl (local.get $end) (i32.const 3)))))
    ;; A lane of set bits is a NaN.
    (local.set $largest (v128.or (local.get $largest) (local.get $invalid)))
    (f64.max (f64x2.extract_lane 0 (local.get $largest)) (f64x2.extract_lane 1 (local.get $largest)))
    (f64.min (f64x2.extract_lane 0 (local.get $smallest)) (f64x2.extract_lane 1 (local.get $smallest)))
    (i32.eqz (v128.any_true (local.get $broken))))
)
