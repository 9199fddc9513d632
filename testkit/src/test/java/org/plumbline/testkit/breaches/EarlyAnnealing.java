package org.plumbline.testkit.breaches;

import org.plumbline.api.algorithm.AlgorithmProvider;

/** A provider that passed the rules of version 0.1.0, which had none for {@link Math}. */
public interface EarlyAnnealing extends AlgorithmProvider {
    Cooling cooling();
}
