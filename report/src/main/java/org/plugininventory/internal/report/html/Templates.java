package org.plugininventory.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import freemarker.cache.ClassTemplateLoader;
import freemarker.core.Environment;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Loads templates without their indentation, which every row would repeat. */
public final class Templates extends ClassTemplateLoader {
  private Templates(Class<?> owner) {
    super(owner, "templates");
  }

  /**
   * Renders a template from the {@code templates} folder of the owner's package.
   *
   * @param page a view record, whose methods are the template's names
   * @param filter changes each text before it is shown
   */
  public static void render(
      Class<?> owner, String name, Object page, UnaryOperator<String> filter, OutputStream stream)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    ViewWrapper wrapper = new ViewWrapper(filter);
    try {
      Environment run =
          load(owner, name + ".ftlh").createProcessingEnvironment(wrapper.wrap(page), writer);
      run.setGlobalVariable("words", wrapper.wrap(new TemplateFunctions()));
      run.process();
    } catch (TemplateException e) {
      throw new IllegalStateException(name + " does not fit its model", e);
    }
    writer.flush();
  }

  /** The same as a part of another page. */
  public static String fragment(
      Class<?> owner, String name, Object page, UnaryOperator<String> filter) throws IOException {
    ByteArrayOutputStream html = new ByteArrayOutputStream();
    render(owner, name, page, filter, html);
    return html.toString(UTF_8);
  }

  private static Template load(Class<?> owner, String name) throws IOException {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_35);
    configuration.setTemplateLoader(new Templates(owner));
    configuration.setDefaultEncoding(UTF_8.name());
    configuration.setLocale(Locale.ROOT);
    configuration.setLocalizedLookup(false);
    configuration.setNumberFormat("c");
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    return configuration.getTemplate(name);
  }

  @Override
  public Reader getReader(Object source, String encoding) throws IOException {
    try (BufferedReader lines = new BufferedReader(super.getReader(source, encoding))) {
      return new StringReader(
          lines.lines().map(line -> line.stripLeading() + "\n").collect(joining()));
    }
  }
}
