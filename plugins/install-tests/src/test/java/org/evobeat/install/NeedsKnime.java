package org.evobeat.install;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;

/** Marks tests that need a real KNIME. They may take a {@link Canvas} as a parameter. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
        named = KnimeHome.PROPERTY,
        matches = ".+",
        disabledReason = "Needs a KNIME installation: run with -Dknime.home=DIR")
@ExtendWith(CanvasResolver.class)
@interface NeedsKnime {}
