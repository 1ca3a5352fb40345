AWSTemplateFormatVersion: "2010-09-09"
Description: Storekey's table, the secret for its key ring, and the policy that its nodes need.

Parameters:
  OtherSecretArns:
    Type: CommaDelimitedList
    Default: ""
    Description: Other secrets that the settings name, such as the one that opens legacy keys.
  CellValidateArns:
    Type: CommaDelimitedList
    Default: ""
    Description: The execute-api ARN of POST /account/key/validate at each cell.

Conditions:
  HasOtherSecrets:
    Fn::Not: [{Fn::Equals: [{Fn::Join: ["", {Ref: OtherSecretArns}]}, ""]}]
  HasCells:
    Fn::Not: [{Fn::Equals: [{Fn::Join: ["", {Ref: CellValidateArns}]}, ""]}]

Resources:
  Table:
    Type: AWS::DynamoDB::Table
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      BillingMode: PAY_PER_REQUEST
      AttributeDefinitions:
        - {AttributeName: PK, AttributeType: S}
        - {AttributeName: SK, AttributeType: S}
        - {AttributeName: list, AttributeType: S}
        - {AttributeName: place, AttributeType: S}
      KeySchema:
        - {AttributeName: PK, KeyType: HASH}
        - {AttributeName: SK, KeyType: RANGE}
      GlobalSecondaryIndexes:
        - IndexName: lists
          KeySchema:
            - {AttributeName: list, KeyType: HASH}
            - {AttributeName: place, KeyType: RANGE}
          Projection: {ProjectionType: ALL}
      TimeToLiveSpecification: {AttributeName: ttl, Enabled: true}
      PointInTimeRecoverySpecification: {PointInTimeRecoveryEnabled: true}
      DeletionProtectionEnabled: true

  # It starts with no value. `storekey keys init` gives it one.
  KeyRing:
    Type: AWS::SecretsManager::Secret
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      Description: Storekey's key ring. Change it only through Storekey.

  ServerPolicy:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      Description: >-
        All that a Storekey node needs. It can read, scan, write and delete any item of the table,
        read and replace the key ring, read the other secrets named, and call the cells named.
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action:
              - dynamodb:BatchGetItem
              - dynamodb:DeleteItem
              - dynamodb:DescribeTable
              - dynamodb:GetItem
              - dynamodb:Query
              - dynamodb:Scan
              - dynamodb:UpdateItem
            Resource: {Fn::GetAtt: [Table, Arn]}
          - Effect: Allow
            Action: ["dynamodb:Query"]
            Resource: {Fn::Sub: "${Table.Arn}/index/lists"}
          - Effect: Allow
            Action: ["secretsmanager:GetSecretValue", "secretsmanager:PutSecretValue"]
            Resource: {Ref: KeyRing}
          - Fn::If:
              - HasOtherSecrets
              - Effect: Allow
                Action: ["secretsmanager:GetSecretValue"]
                Resource: {Ref: OtherSecretArns}
              - {Ref: "AWS::NoValue"}
          - Fn::If:
              - HasCells
              - Effect: Allow
                Action: ["execute-api:Invoke"]
                Resource: {Ref: CellValidateArns}
              - {Ref: "AWS::NoValue"}

Outputs:
  TableName:
    Description: For STOREKEY_DYNAMODB_TABLE.
    Value: {Ref: Table}
  KeyRingArn:
    Description: For STOREFRONT_SESSION_SIGNING_KEY_NAME.
    Value: {Ref: KeyRing}
  PolicyArn:
    Description: Attach this to the role that the nodes run as.
    Value: {Ref: ServerPolicy}
