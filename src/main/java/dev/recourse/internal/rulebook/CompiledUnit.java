package dev.recourse.internal.rulebook;

import java.util.Map;
import org.drools.model.Model;

/** A unit's classes by name, and which of them is its Drools model. */
record CompiledUnit(String model, Map<String, byte[]> classes, ClassLoader loader) {
  CompiledUnit(String model, Map<String, byte[]> classes) {
    this(model, classes, new UnitLoader(classes));
  }

  Model newModel() {
    try {
      return loader.loadClass(model).asSubclass(Model.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException unloadable) {
      throw new LinkageError("cannot load the compiled rules " + model, unloadable);
    }
  }
}
