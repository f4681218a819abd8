package dev.recourse.facts;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a word that changes something, though it also gives a value to go on with. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Acts {}
