// Written by `npm run generate`. See NOTICE.md.
import { Lazy } from '../../../fhir/lazy.js';
import type { Tables } from '../../format.js';

const tables: Tables = {
  base: `Annotation	["","complex-type","DataType",[["","0-*"],["author[x]","0-1","Reference>Practitioner>PractitionerRole>Patient>RelatedPerson>Organization string"],["time","0-1","dateTime"],["text","1-1","markdown"]]]
BackboneElement	["","complex-type","Element",[["","0-*"],["modifierExtension","0-*","Extension",{"isModifier":true}]],{"abstract":true}]
Base	["","complex-type",0,[["","0-*"]],{"abstract":true}]
CodeableConcept	["","complex-type","DataType",[["","0-*"],["coding","0-*","Coding"],["text","0-1","string"]]]
CodeableReference	["","complex-type","DataType",[["","0-*"],["concept","0-1","CodeableConcept"],["reference","0-1","Reference"]]]
Coding	["","complex-type","DataType",[["","0-*",0,{"constraint":[{"key":"cod-1","severity":"warning","expression":"code.exists().not() implies display.exists().not()"}]}],["system","0-1","uri"],["version","0-1","string"],["code","0-1","code"],["display","0-1","string"],["userSelected","0-1","boolean"]]]
DataType	["","complex-type","Element",[["","0-*"]],{"abstract":true}]
DomainResource	["","resource","Resource",[["","0-*",0,{"constraint":[{"key":"dom-2","severity":"error","expression":"contained.contained.empty()"},{"key":"dom-4","severity":"error","expression":"contained.meta.versionId.empty() and contained.meta.lastUpdated.empty()"},{"key":"dom-3","severity":"error","expression":"contained.where((('#'+id in (%resource.descendants().reference | %resource.descendants().ofType(canonical) | %resource.descendants().ofType(uri) | %resource.descendants().ofType(url))) or descendants().where(reference = '#').exists() or descendants().where(ofType(canonical) = '#').exists() or descendants().where(ofType(canonical) = '#').exists()).not()).trace('unmatched', id).empty()"},{"key":"dom-6","severity":"warning","expression":"text.\`div\`.exists()","bestPractice":true},{"key":"dom-5","severity":"error","expression":"contained.meta.security.empty()"}]}],["text","0-1","Narrative"],["contained","0-*","Resource"],["extension","0-*","Extension",{"slicing":{"discriminator":[{"type":"value","path":"url"}],"rules":"open"}}],["modifierExtension","0-*","Extension",{"isModifier":true,"slicing":{"discriminator":[{"type":"value","path":"url"}],"rules":"open"}}]],{"abstract":true}]
Duration	["","complex-type","Quantity",[["","0-*",0,{"binding":{"strength":"extensible","valueSet":"^1duration-units","additional":[{"purpose":"maximum","valueSet":"^1all-time-units"}]},"constraint":[{"key":"drt-1","severity":"error","expression":"code.exists() implies ((system = %ucum) and value.exists())"}]}]]]
Element	["","complex-type","Base",[["","0-*",0,{"constraint":[{"key":"ele-1","severity":"error","expression":"hasValue() or (children().count() > id.count())"}]}],["id","0-1","string",{"representation":["xmlAttr"]}],["extension","0-*","Extension",{"slicing":{"discriminator":[{"type":"value","path":"url"}],"rules":"open"}}]],{"abstract":true}]
Extension	["","complex-type","DataType",[["","0-*",0,{"constraint":[{"key":"ext-1","severity":"error","expression":"extension.exists() != value.exists()"}]}],["url","1-1","uri",{"representation":["xmlAttr"]}],["value[x]","0-1","base64Binary boolean canonical code date dateTime decimal id instant integer integer64 markdown oid positiveInt string time unsignedInt uri url uuid Address Age Annotation Attachment CodeableConcept CodeableReference Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference SampledData Signature Timing ContactDetail DataRequirement Expression ParameterDefinition RelatedArtifact TriggerDefinition UsageContext Availability ExtendedContactDetail Dosage Meta"]]]
Identifier	["","complex-type","DataType",[["","0-*",0,{"constraint":[{"key":"ident-1","severity":"warning","expression":"value.exists()"}]}],["use","0-1","code",{"isModifier":true,"binding":{"strength":"required","valueSet":"^1identifier-use|5.0.0"}}],["type","0-1","CodeableConcept",{"binding":{"strength":"extensible","valueSet":"^1identifier-type"}}],["system","0-1","uri"],["value","0-1","string"],["period","0-1","Period"],["assigner","0-1","Reference>Organization"]]]
Meta	["","complex-type","DataType",[["","0-*"],["versionId","0-1","id"],["lastUpdated","0-1","instant"],["source","0-1","uri"],["profile","0-*","canonical>StructureDefinition"],["security","0-*","Coding",{"binding":{"strength":"extensible","valueSet":"^1security-labels"}}],["tag","0-*","Coding",{"binding":{"strength":"example","valueSet":"^1common-tags"}}]]]
Narrative	["","complex-type","DataType",[["","0-*"],["status","1-1","code",{"binding":{"strength":"required","valueSet":"^1narrative-status|5.0.0"}}],["div","1-1","xhtml",{"constraint":[{"key":"txt-1","severity":"error","expression":"htmlChecks()"},{"key":"txt-2","severity":"error","expression":"htmlChecks()"}]}]]]
Period	["","complex-type","DataType",[["","0-*",0,{"constraint":[{"key":"per-1","severity":"error","expression":"start.hasValue().not() or end.hasValue().not() or (start.lowBoundary() <= end.highBoundary())"}]}],["start","0-1","dateTime"],["end","0-1","dateTime"]]]
PrimitiveType	["","complex-type","DataType",[["","0-*"]],{"abstract":true}]
Quantity	["","complex-type","DataType",[["","0-*",0,{"constraint":[{"key":"qty-3","severity":"error","expression":"code.empty() or system.exists()"}]}],["value","0-1","decimal"],["comparator","0-1","code",{"isModifier":true,"binding":{"strength":"required","valueSet":"^1quantity-comparator|5.0.0"}}],["unit","0-1","string"],["system","0-1","uri"],["code","0-1","code"]]]
Range	["","complex-type","DataType",[["","0-*",0,{"constraint":[{"key":"rng-2","severity":"error","expression":"low.value.empty() or high.value.empty() or low.lowBoundary().comparable(high.highBoundary()).not() or (low.lowBoundary() <= high.highBoundary())"}]}],["low","0-1","Quantity<SimpleQuantity"],["high","0-1","Quantity<SimpleQuantity"]]]
Ratio	["","complex-type","DataType",[["","0-*",0,{"constraint":[{"key":"rat-1","severity":"error","expression":"(numerator.exists() and denominator.exists()) or (numerator.empty() and denominator.empty() and extension.exists())"}]}],["numerator","0-1","Quantity"],["denominator","0-1","Quantity<SimpleQuantity"]]]
Reference	["","complex-type","DataType",[["","0-*",0,{"constraint":[{"key":"ref-1","severity":"error","expression":"reference.exists()  implies (reference.startsWith('#').not() or (reference.substring(1).trace('url') in %rootResource.contained.id.trace('ids')) or (reference='#' and %rootResource!=%resource))"},{"key":"ref-2","severity":"error","expression":"reference.exists() or identifier.exists() or display.exists() or extension.exists()"}]}],["reference","0-1","string"],["type","0-1","uri",{"binding":{"strength":"extensible","valueSet":"^1resource-types"}}],["identifier","0-1","Identifier"],["display","0-1","string"]]]
Resource	["","resource","Base",[["","0-*"],["id","0-1","id"],["meta","0-1","Meta"],["implicitRules","0-1","uri",{"isModifier":true}],["language","0-1","code",{"binding":{"strength":"required","valueSet":"^1all-languages|5.0.0","additional":[{"purpose":"starter","valueSet":"^1languages"}]}}]],{"abstract":true}]
SimpleQuantity	["Quantity","complex-type","Quantity",[["","0-*",0,{"constraint":[{"key":"sqty-1","severity":"error","expression":"comparator.empty()"}]}],["comparator","-0"]]]
Specimen	["","resource","DomainResource",[["","0-*"],["identifier","0-*","Identifier"],["accessionIdentifier","0-1","Identifier"],["status","0-1","code",{"isModifier":true,"binding":{"strength":"required","valueSet":"^1specimen-status|5.0.0"}}],["type","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^4v2-0487"}}],["subject","0-1","Reference>Patient>Group>Device>BiologicallyDerivedProduct>Substance>Location"],["receivedTime","0-1","dateTime"],["parent","0-*","Reference>Specimen"],["request","0-*","Reference>ServiceRequest"],["combined","0-1","code",{"binding":{"strength":"required","valueSet":"^1specimen-combined|5.0.0"}}],["role","0-*","CodeableConcept",{"binding":{"strength":"preferred","valueSet":"^1specimen-role"}}],["feature","0-*","BackboneElement"],["feature.type","1-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^1body-site"}}],["feature.description","1-1","string"],["collection","0-1","BackboneElement"],["collection.collector","0-1","Reference>Practitioner>PractitionerRole>Patient>RelatedPerson"],["collection.collected[x]","0-1","dateTime Period"],["collection.duration","0-1","Duration"],["collection.quantity","0-1","Quantity<SimpleQuantity"],["collection.method","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^1specimen-collection-method"}}],["collection.device","0-1","CodeableReference>Device"],["collection.procedure","0-1","Reference>Procedure"],["collection.bodySite","0-1","CodeableReference>BodyStructure",{"binding":{"strength":"example","valueSet":"^1body-site"}}],["collection.fastingStatus[x]","0-1","CodeableConcept Duration",{"binding":{"strength":"extensible","valueSet":"^4v2-0916"}}],["processing","0-*","BackboneElement"],["processing.description","0-1","string"],["processing.method","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^1specimen-processing-method"}}],["processing.additive","0-*","Reference>Substance"],["processing.time[x]","0-1","dateTime Period"],["container","0-*","BackboneElement"],["container.device","1-1","Reference>Device"],["container.location","0-1","Reference>Location"],["container.specimenQuantity","0-1","Quantity<SimpleQuantity"],["condition","0-*","CodeableConcept",{"binding":{"strength":"extensible","valueSet":"^4v2-0493"}}],["note","0-*","Annotation"]]]
base64Binary	["","primitive-type","PrimitiveType",[["","0-*"]]]
boolean	["","primitive-type","PrimitiveType",[["","0-*"]]]
canonical	["","primitive-type","uri",[["","0-*"]]]
code	["","primitive-type","string",[["","0-*"]]]
date	["","primitive-type","PrimitiveType",[["","0-*"]]]
dateTime	["","primitive-type","PrimitiveType",[["","0-*"]]]
decimal	["","primitive-type","PrimitiveType",[["","0-*"]]]
id	["","primitive-type","string",[["","0-*"]]]
instant	["","primitive-type","PrimitiveType",[["","0-*"]]]
integer	["","primitive-type","PrimitiveType",[["","0-*"]]]
integer64	["","primitive-type","PrimitiveType",[["","0-*"]]]
markdown	["","primitive-type","string",[["","0-*"]]]
oid	["","primitive-type","uri",[["","0-*"]]]
positiveInt	["","primitive-type","integer",[["","0-*"]]]
string	["","primitive-type","PrimitiveType",[["","0-*"]]]
time	["","primitive-type","PrimitiveType",[["","0-*"]]]
unsignedInt	["","primitive-type","integer",[["","0-*"]]]
uri	["","primitive-type","PrimitiveType",[["","0-*"]]]
url	["","primitive-type","uri",[["","0-*"]]]
uuid	["","primitive-type","uri",[["","0-*"]]]
xhtml	["","primitive-type","Element",[["","0-*"],["extension","-0"]]]`,
  resourceTypes: "Account ActivityDefinition ActorDefinition AdministrableProductDefinition AdverseEvent AllergyIntolerance Appointment AppointmentResponse ArtifactAssessment AuditEvent Basic Binary BiologicallyDerivedProduct BiologicallyDerivedProductDispense BodyStructure Bundle CapabilityStatement CarePlan CareTeam ChargeItem ChargeItemDefinition Citation Claim ClaimResponse ClinicalImpression ClinicalUseDefinition CodeSystem Communication CommunicationRequest CompartmentDefinition Composition ConceptMap Condition ConditionDefinition Consent Contract Coverage CoverageEligibilityRequest CoverageEligibilityResponse DetectedIssue Device DeviceAssociation DeviceDefinition DeviceDispense DeviceMetric DeviceRequest DeviceUsage DiagnosticReport DocumentReference Encounter EncounterHistory Endpoint EnrollmentRequest EnrollmentResponse EpisodeOfCare EventDefinition Evidence EvidenceReport EvidenceVariable ExampleScenario ExplanationOfBenefit FamilyMemberHistory Flag FormularyItem GenomicStudy Goal GraphDefinition Group GuidanceResponse HealthcareService ImagingSelection ImagingStudy Immunization ImmunizationEvaluation ImmunizationRecommendation ImplementationGuide Ingredient InsurancePlan InventoryItem InventoryReport Invoice Library Linkage List Location ManufacturedItemDefinition Measure MeasureReport Medication MedicationAdministration MedicationDispense MedicationKnowledge MedicationRequest MedicationStatement MedicinalProductDefinition MessageDefinition MessageHeader MolecularSequence NamingSystem NutritionIntake NutritionOrder NutritionProduct Observation ObservationDefinition OperationDefinition OperationOutcome Organization OrganizationAffiliation PackagedProductDefinition Parameters Patient PaymentNotice PaymentReconciliation Permission Person PlanDefinition Practitioner PractitionerRole Procedure Provenance Questionnaire QuestionnaireResponse RegulatedAuthorization RelatedPerson RequestOrchestration Requirements ResearchStudy ResearchSubject RiskAssessment Schedule SearchParameter ServiceRequest Slot Specimen SpecimenDefinition StructureDefinition StructureMap Subscription SubscriptionStatus SubscriptionTopic Substance SubstanceDefinition SubstanceNucleicAcid SubstancePolymer SubstanceProtein SubstanceReferenceInformation SubstanceSourceMaterial SupplyDelivery SupplyRequest Task TerminologyCapabilities TestPlan TestReport TestScript Transport ValueSet VerificationResult VisionPrescription",
  nearNames: "Address Age Attachment Availability BackboneType Basic BodyStructure Bundle CanonicalResource ContactDetail ContactPoint Contributor Count DataRequirement Device Distance Dosage ElementDefinition Expression ExtendedContactDetail HumanName MarketingStatus MetadataResource MonetaryComponent Money MoneyQuantity ParameterDefinition Parameters ProductShelfLife RatioRange RelatedArtifact SampledData Signature SpecimenDefinition Substance Timing TriggerDefinition UsageContext VirtualServiceDetail elementdefinition-de",
  hotUrls: "^1all-languages ^1body-site ^1identifier-type ^1identifier-use ^1narrative-status ^1quantity-comparator ^1specimen-collection-method ^1specimen-combined ^1specimen-processing-method ^1specimen-role ^1specimen-status ^2identifier-use ^2narrative-status ^2quantity-comparator ^2specimen-combined ^2specimen-role ^2specimen-status ^3v2-0203 ^3v2-0487 ^3v2-0493 ^3v2-0916 ^4v2-0487 ^4v2-0493 ^4v2-0916",
  folders: "^2 ^2CodeSystem/ ^1 ^3 ^4",
  strayUrls: "http://cds-hooks.hl7.org/CodeSystem/indicator",
  near: new Lazy(() => import('./r5-near.js')),
  hot: new Lazy(() => import('./r5-hot.js')),
  resources: [
    new Lazy(() => import('./r5-resources-0.js')),
    new Lazy(() => import('./r5-resources-1.js')),
    new Lazy(() => import('./r5-resources-2.js')),
    new Lazy(() => import('./r5-resources-3.js')),
  ],
  profiles: [
    new Lazy(() => import('./r5-profiles-0.js')),
    new Lazy(() => import('./r5-profiles-1.js')),
    new Lazy(() => import('./r5-profiles-2.js')),
    new Lazy(() => import('./r5-profiles-3.js')),
  ],
  codes: [
    new Lazy(() => import('./r5-codes-0.js')),
    new Lazy(() => import('./r5-codes-1.js')),
    new Lazy(() => import('./r5-codes-2.js')),
    new Lazy(() => import('./r5-codes-3.js')),
    new Lazy(() => import('./r5-codes-4.js')),
    new Lazy(() => import('./r5-codes-5.js')),
    new Lazy(() => import('./r5-codes-6.js')),
    new Lazy(() => import('./r5-codes-7.js')),
    new Lazy(() => import('./r5-codes-8.js')),
    new Lazy(() => import('./r5-codes-9.js')),
    new Lazy(() => import('./r5-codes-10.js')),
    new Lazy(() => import('./r5-codes-11.js')),
    new Lazy(() => import('./r5-codes-12.js')),
    new Lazy(() => import('./r5-codes-13.js')),
    new Lazy(() => import('./r5-codes-14.js')),
    new Lazy(() => import('./r5-codes-15.js')),
    new Lazy(() => import('./r5-codes-16.js')),
    new Lazy(() => import('./r5-codes-17.js')),
    new Lazy(() => import('./r5-codes-18.js')),
    new Lazy(() => import('./r5-codes-19.js')),
    new Lazy(() => import('./r5-codes-20.js')),
    new Lazy(() => import('./r5-codes-21.js')),
    new Lazy(() => import('./r5-codes-22.js')),
    new Lazy(() => import('./r5-codes-23.js')),
  ],
};
export default tables;
