package dev.recourse.internal.rulebook;

import java.util.Map;

/** A unit's classes by name, and which of them is its Drools model. */
record CompiledUnit(String model, Map<String, byte[]> classes) {}
