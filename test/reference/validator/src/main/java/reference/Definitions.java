package reference;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.FhirVersionEnum;
import ca.uhn.fhir.context.support.DefaultProfileValidationSupport;
import ca.uhn.fhir.context.support.IValidationSupport;
import ca.uhn.fhir.context.support.ValidationSupportContext;
import ca.uhn.fhir.parser.DataFormatException;
import ca.uhn.fhir.parser.LenientErrorHandler;
import ca.uhn.fhir.rest.api.EncodingEnum;
import ca.uhn.fhir.util.BundleUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.PrePopulatedValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.SnapshotGeneratingValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.instance.model.api.IBaseBundle;
import org.hl7.fhir.instance.model.api.IBaseResource;
import org.hl7.fhir.instance.model.api.IPrimitiveType;

/** One release's core definitions, with profiles and terminology read from files. */
final class Definitions {
  record Report(List<String> profiles, List<String> problems) {}

  private final FhirContext context;
  private final PrePopulatedValidationSupport supplied;
  private final List<IBaseResource> profiles = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  Definitions(String fhirVersion) {
    String hapiName = fhirVersion.equals("STU3") ? "DSTU3" : fhirVersion;
    context = FhirContext.forCached(FhirVersionEnum.valueOf(hapiName));
    supplied = new PrePopulatedValidationSupport(context);
  }

  /** Supplied definitions come first, so that they win over a core one with the same URL. */
  IValidationSupport support() {
    var chain =
        new ValidationSupportChain(
            ValidationSupportChain.CacheConfiguration.defaultValues()
                .setCacheTimeout(Duration.ofDays(1)),
            supplied,
            coreDefinitions(),
            new CommonCodeSystemsTerminologyService(context),
            new InMemoryTerminologyServerValidationSupport(context),
            new SnapshotGeneratingValidationSupport(context));
    // FHIR asks for one coding from the value set. HAPI's default asks it of every coding.
    return chain.setCodeableConceptValidationSuccessfulIfNotAllCodingsAreValid(true);
  }

  /** HAPI does not find a core profile whose URL names the release, as in `SimpleQuantity|4.0.1`. */
  private IValidationSupport coreDefinitions() {
    String release = "|" + context.getVersion().getVersion().getFhirVersionString();
    return new DefaultProfileValidationSupport(context) {
      @Override
      public IBaseResource fetchStructureDefinition(String url) {
        return super.fetchStructureDefinition(url.replace(release, ""));
      }
    };
  }

  Report load(List<Path> files) throws IOException {
    for (Path file : files) {
      try {
        add(parse(Files.readString(file)));
      } catch (DataFormatException | IllegalArgumentException | NullPointerException failure) {
        problems.add(file.getFileName() + ": " + failure.getMessage());
      }
    }
    List<IBaseResource> pending = new ArrayList<>();
    for (IBaseResource profile : profiles) {
      if (hasSnapshot(profile)) supplied.addStructureDefinition(profile);
      else pending.add(profile);
    }
    // A snapshot needs those of the profile's parent and of the profiles on its types.
    while (!pending.isEmpty()) {
      var waiting = pending.stream().map(this::urlOf).toList();
      var next = pending.stream().filter(profile -> Collections.disjoint(needsOf(profile), waiting)).findFirst();
      IBaseResource profile = next.orElse(pending.get(0));
      pending.remove(profile);
      addWithSnapshot(profile);
    }
    return new Report(profiles.stream().map(this::urlOf).toList(), problems);
  }

  private IBaseResource parse(String content) {
    String text = content.startsWith("\uFEFF") ? content.substring(1) : content;
    // Publishers put this in place of a definition's narrative, and it is no XHTML.
    text = text.replace("\"<!-- snip (see above) -->\"", "\"<div>Omitted</div>\"");
    return EncodingEnum.detectEncoding(text)
        .newParser(context)
        .setParserErrorHandler(new LenientErrorHandler(false).disableAllErrors())
        .parseResource(text);
  }

  private void add(IBaseResource resource) {
    switch (resource.fhirType()) {
      case "Bundle" -> BundleUtil.toListOfResources(context, (IBaseBundle) resource).forEach(this::add);
      case "ValueSet", "CodeSystem" -> supplied.addResource(resource);
      case "StructureDefinition" -> profiles.add(resource);
      default -> {}
    }
  }

  private List<String> needsOf(IBaseResource profile) {
    return Stream.of("baseDefinition", "differential.element.type.profile")
        .flatMap(path -> context.newTerser().getValues(profile, path, IPrimitiveType.class).stream())
        .map(url -> url.getValueAsString().split("\\|")[0])
        .toList();
  }

  /** HAPI would do this at first use, where a faulty profile would look like a faulty resource. */
  private void addWithSnapshot(IBaseResource profile) {
    String url = urlOf(profile);
    try {
      IValidationSupport support = support();
      IBaseResource generated =
          support.generateSnapshot(new ValidationSupportContext(support), profile, url, url, url);
      if (generated == null || !hasSnapshot(generated)) throw new IllegalStateException("no snapshot");
      supplied.addStructureDefinition(generated);
    } catch (RuntimeException | Error failure) {
      problems.add(url + ": " + ExceptionUtils.getRootCauseMessage(failure));
    }
  }

  private boolean hasSnapshot(IBaseResource profile) {
    return !context.newTerser().getValues(profile, "snapshot.element").isEmpty();
  }

  private String urlOf(IBaseResource definition) {
    return context.newTerser().getSinglePrimitiveValueOrNull(definition, "url");
  }
}
