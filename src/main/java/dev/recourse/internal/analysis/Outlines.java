package dev.recourse.internal.analysis;

import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.manifest.RuleInfo;
import dev.recourse.internal.rulebook.Compiled;
import dev.recourse.result.Outline;

/** Describes a compiled rulebook. */
public final class Outlines {
  private Outlines() {}

  public static Outline of(Compiled compiled) {
    Manifest manifest = compiled.manifest();
    return new Outline(
        compiled.source(),
        manifest.source(),
        manifest.jobs(),
        compiled.rules().stream().map(RuleInfo::text).toList(),
        manifest.parameters().values().stream()
            .map(
                spec ->
                    new Outline.Setting(
                        spec.column().name(),
                        spec.column().type().key(),
                        spec.defaultText(),
                        spec.basis(),
                        spec.source(),
                        spec.column().about()))
            .toList());
  }
}
