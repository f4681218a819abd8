package dev.recourse.internal.drl;

import java.util.List;
/** A formula that several rules share. Its tokens run from its type to its closing brace. */
public record DrlFunction(Token name, List<Token> tokens) {}
