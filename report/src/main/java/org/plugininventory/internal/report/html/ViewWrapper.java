package org.plugininventory.internal.report.html;

import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import java.lang.reflect.Method;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.report.document.Table;
import org.plugininventory.internal.report.view.Phrases;

/**
 * Lets a template read view records. A public method without parameters is a property, and any
 * other is a function. Every text passes through {@link Visible} and the filter. A list's items are
 * wrapped as the template reaches them.
 */
final class ViewWrapper {
  private final UnaryOperator<String> filter;
  private final Map<Class<?>, Map<String, Method>> methods = new HashMap<>();

  ViewWrapper(UnaryOperator<String> filter) {
    this.filter = filter;
  }

  @Nullable TemplateModel wrap(@Nullable Object value) {
    if (value == null) {
      return null;
    }
    if (value instanceof Markup html) {
      return (TemplateDirectiveModel)
          (page, parameters, variables, body) -> html.writeTo(page.getOut());
    }
    if (value instanceof String text) {
      return new SimpleScalar(filter.apply(Visible.of(text)));
    }
    if (value instanceof Number number) {
      return new SimpleNumber(number);
    }
    if (value instanceof Boolean flag) {
      return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
    }
    if (value instanceof Instant time) {
      return new SimpleScalar(Phrases.date(time));
    }
    if (value instanceof List<?> items) {
      return new Sequence(items);
    }
    return value instanceof Enum<?> ? new Constant(value) : new Members(value);
  }

  private static Map<String, Method> methodsOf(Class<?> type) {
    Map<String, Method> byName = new HashMap<>();
    for (Method method : type.getMethods()) {
      // Of two methods with one name, the one with fewer parameters counts.
      if (method.trySetAccessible()) {
        byName.merge(
            method.getName(),
            method,
            (one, other) -> one.getParameterCount() <= other.getParameterCount() ? one : other);
      }
    }
    return byName;
  }

  private static Object unwrap(Object model, Class<?> wanted) throws TemplateModelException {
    if (model instanceof TemplateNumberModel number) {
      return wanted == int.class
          ? (Object) number.getAsNumber().intValue()
          : (Object) number.getAsNumber().longValue();
    }
    if (model instanceof Sequence sequence) {
      return sequence.items;
    }
    return model instanceof Members one ? one.value : ((TemplateScalarModel) model).getAsString();
  }

  private class Members implements TemplateHashModel {
    final Object value;

    Members(Object value) {
      this.value = value;
    }

    @Override
    public @Nullable TemplateModel get(String name) throws TemplateModelException {

      Method method = methods.computeIfAbsent(value.getClass(), ViewWrapper::methodsOf).get(name);
      if (method == null) {
        throw new TemplateModelException(value.getClass() + "#" + name);
      }
      return method.getParameterCount() == 0
          ? call(method, List.of())
          : (TemplateMethodModelEx) given -> call(method, given);
    }

    private @Nullable TemplateModel call(Method method, List<?> given)
        throws TemplateModelException {
      Class<?>[] types = method.getParameterTypes();
      Object[] arguments = new Object[given.size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = given.get(i) == null ? null : unwrap(given.get(i), types[i]);
      }
      try {
        return wrap(method.invoke(value, arguments));
      } catch (ReflectiveOperationException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw new TemplateModelException(e);
      }
    }

    @Override
    public boolean isEmpty() {
      return false;
    }
  }

  /** An enum constant prints as its key. */
  private final class Constant extends Members implements TemplateScalarModel {
    Constant(Object value) {
      super(value);
    }

    @Override
    public String getAsString() {
      return Table.cell(value);
    }
  }

  private final class Sequence implements TemplateSequenceModel {
    final List<?> items;

    Sequence(List<?> items) {
      this.items = items;
    }

    @Override
    public @Nullable TemplateModel get(int index) {
      return index < items.size() ? wrap(items.get(index)) : null;
    }

    @Override
    public int size() {
      return items.size();
    }
  }
}
