package org.plumbline.testkit.breaches;

import com.google.inject.Injector;
import com.typesafe.config.Config;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import org.apache.commons.math3.random.MersenneTwister;
import org.plumbline.api.algorithm.AlgorithmProvider;
import org.plumbline.api.algorithm.Capability;
import org.plumbline.engine.Budget;

/** A provider that breaks the architecture rules, a method for each way. */
public interface Breaches extends AlgorithmProvider {
    Budget engine();

    Injector guice();

    Config hocon();

    Cooling cooling();

    Capability capability();

    default List<Object> unseeded(List<String> list) {
        Collections.shuffle(list);
        DoubleSupplier byReference = StrictMath::random;
        Supplier<SplittableRandom> byConstructorReference = SplittableRandom::new;
        return List.of(
                new Random(),
                new SecureRandom(),
                new MersenneTwister(),
                Math.random(),
                UUID.randomUUID(),
                ThreadLocalRandom.current(),
                RandomGenerator.getDefault(),
                RandomGenerator.JumpableGenerator.of("Xoshiro256PlusPlus"),
                RandomGeneratorFactory.getDefault().create(),
                byReference,
                byConstructorReference);
    }
}
