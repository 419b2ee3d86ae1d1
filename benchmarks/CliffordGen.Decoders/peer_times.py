"""Times a peer's decoder on one thread: peer_times.py METHOD MODEL.dem SHOTS.b8

Each shot has its observables after its detectors. The output is the seconds for a shot and the number of failures.
For plain matching, the weight of each shot's matching follows.
"""

import sys
import time

import numpy as np
import stim


def matching(model, detectors, correlated):
    import pymatching

    decoder = pymatching.Matching.from_detector_error_model(model, enable_correlations=correlated)
    packed = np.packbits(detectors, axis=1, bitorder="little")
    best = float("inf")
    for _ in range(3):
        start = time.perf_counter()
        predicted, weights = decoder.decode_batch(packed, bit_packed_shots=True, return_weights=True, enable_correlations=correlated)
        best = min(best, time.perf_counter() - start)
    return best, predicted, [] if correlated else weights


METHODS = {
    "matching": lambda model, detectors: matching(model, detectors, correlated=False),
    "correlated": lambda model, detectors: matching(model, detectors, correlated=True),
}


def main(method, model_path, shots_path):
    model = stim.DetectorErrorModel.from_file(model_path)
    detectors, observables = stim.read_shot_data_file(
        path=shots_path, format="b8", num_detectors=model.num_detectors, num_observables=model.num_observables, separate_observables=True
    )
    seconds, predicted, extras = METHODS[method](model, detectors)
    print(seconds / len(detectors), int((predicted != observables).any(axis=1).sum()), *extras)


if __name__ == "__main__":
    main(*sys.argv[1:])
