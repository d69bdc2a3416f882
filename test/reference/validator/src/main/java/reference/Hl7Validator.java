package reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import ca.uhn.fhir.context.support.IValidationSupport;
import ca.uhn.hapi.converters.canonical.VersionCanonicalizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;
import org.hl7.fhir.common.hapi.validation.validator.WorkerContextValidationSupportAdapter;
import org.hl7.fhir.instance.model.api.IBaseResource;
import org.hl7.fhir.r5.context.SimpleWorkerContext;
import org.hl7.fhir.r5.elementmodel.Manager.FhirFormat;
import org.hl7.fhir.r5.model.Parameters;
import org.hl7.fhir.r5.model.StructureDefinition;
import org.hl7.fhir.r5.utils.validation.ValidatorSession;
import org.hl7.fhir.r5.utils.validation.constants.IdStatus;
import org.hl7.fhir.r5.utils.xver.XVerExtensionManagerOld;
import org.hl7.fhir.utilities.validation.ValidationMessage;
import org.hl7.fhir.validation.ValidatorSettings;
import org.hl7.fhir.validation.instance.InstanceValidator;

/** The HL7 validator that is inside HAPI, on the same definitions, with its own terminology code in place of HAPI's. */
final class Hl7Validator {
  private final SimpleWorkerContext context;

  Hl7Validator(IValidationSupport support) throws IOException {
    String release = support.getFhirContext().getVersion().getVersion().getFhirVersionString();
    context =
        new SimpleWorkerContext(new SimpleWorkerContext.SimpleWorkerContextBuilder().fromNothing()) {
          {
            version = release;
          }
        };
    context.setAllowLoadingDuplicates(true);
    context.setCanRunWithoutTerminology(true);
    context.setNoTerminologyServer(true);
    context.setExpansionParameters(new Parameters());
    var converted = new WorkerContextValidationSupportAdapter(support);
    for (var structure : converted.fetchResourcesByType(StructureDefinition.class)) context.cacheResource(structure);
    var converter = new VersionCanonicalizer(support.getFhirContext());
    for (IBaseResource resource : support.fetchAllConformanceResources()) {
      if (List.of("ValueSet", "CodeSystem").contains(resource.fhirType())) {
        context.cacheResource(converter.resourceToValidatorCanonical(resource));
      }
    }
  }

  List<ProfileValidator.Message> validate(String text, String profileUrl) {
    var validator =
        new InstanceValidator(
            context,
            new FhirInstanceValidator.NullEvaluationContext(),
            new XVerExtensionManagerOld(context),
            new ValidatorSession(),
            new ValidatorSettings());
    var references = new OfflineReferences();
    validator.setPolicyAdvisor(references);
    validator.setFetcher(references);
    validator.setResourceIdRule(IdStatus.OPTIONAL);
    validator.setAllowExamples(true);
    List<ValidationMessage> messages = new ArrayList<>();
    var profiles = new ArrayList<>(List.of(context.fetchResource(StructureDefinition.class, profileUrl)));
    validator.validate(null, messages, new ByteArrayInputStream(text.getBytes(UTF_8)), FhirFormat.JSON, profiles);
    return messages.stream().map(ProfileValidator.Message::of).toList();
  }
}
