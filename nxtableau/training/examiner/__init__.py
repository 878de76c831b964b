"""The examiner: it watches a shift, and judges it by the B-voorschrift and the exercise's goals."""
