package org.knime.node.parameters.updates;

public interface EffectPredicateProvider {
    interface PredicateInitializer {
        interface EnumReference<E extends Enum<E>> {
            @SuppressWarnings("unchecked")
            EffectPredicate isOneOf(E... values);
        }

        <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> reference);
    }

    EffectPredicate init(PredicateInitializer fields);
}
